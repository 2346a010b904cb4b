## The activities in the heading, and the switch within one. Room is short.

tab-compare = Compare
tab-compare-race = One race
tab-compare-study = Many runs
tab-lab = Lab
tab-plan = Plan
tab-plan-choose = Choose a tour
tab-plan-edit = Edit customers
tab-try-it = Try it
tab-watch = Watch
