solver-long-label = { $nickname } ({ $label })
