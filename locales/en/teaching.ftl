## A lesson that is open. Its own text is in lessons.ftl

# Screen readers say this for a step's round button.
lesson-step-name = Step { $number }.
lesson-back = Back
lesson-next = Next
lesson-next-lesson = Next lesson
lesson-finish = Finish
lesson-check = Check
lesson-hint = Hint
# A button that gives the answer to a student who is stuck.
lesson-tell = Tell me
lesson-right = Right.
lesson-wrong = Not quite.
lesson-done = Done.
# $answer is a number with its unit, or a tour's customers.
lesson-told = The answer: { $answer }.
lesson-number-with-unit = { $number } { $unit }
lesson-no-number = Type a number first, like 12 or 0.5.
lesson-no-tour = Choose or finish another tour first.
lesson-first-try = Lesson done. Right at the first try: { $right } / { $asked }
# $steps is a list of the steps' numbers.
lesson-still-open =
    { $count ->
        [one] Still to do: step { $steps }
       *[other] Still to do: steps { $steps }
    }

## The list of lessons

lesson-list-lessons-done =
    { $count ->
        [one] { $done } of { $count } lesson done.
       *[other] { $done } of { $count } lessons done.
    }
lesson-list-kept-nowhere = Your progress lasts until this page is closed.
lesson-list-browser-full = This browser is full, so your latest progress lasts only until this page is closed.
lesson-list-kept-in-browser = Your progress is kept in this browser.
lesson-list-kept-in-course-system = Your progress goes to your course system.
# These three stand under a lesson's title.
lesson-list-steps-done =
    { $count ->
        [one] { $done } of { $count } step done
       *[other] { $done } of { $count } steps done
    }
lesson-list-done = Done
lesson-list-done-with-score = Done: { $right } of { $asked } right at the first try
lesson-list-remove = Remove { $title }
lesson-list-removed = Removed the lesson { $title }.
lesson-list-forgot = Forgot your progress in all lessons.
lesson-list-unreadable = This cannot be read: { $error }

## The package for a course system

package-title = Paretour: short route or punctual one?
# $count is 0, or more than a package can hold.
package-ticked = { $count } lessons are ticked
package-ticked-mend = Tick from 1 to { $most }.
package-unwritten = the package could not be written ({ $reason })
package-foreign-page = paretour.html is not Paretour's own
package-foreign-page-mend = Put the built file beside this page.

## Faults in a lesson's file. The names of its fields, such as choices and right, stay in English

lesson-file-place-lesson = lesson { $name }
lesson-file-place-whole = the whole lesson
lesson-file-place-step = step { $number }
lesson-file-empty = it is empty
lesson-file-empty-mend = Give it a few words.
# "It" is a step.
lesson-file-several-asks = it asks more than one thing
lesson-file-several-asks-mend = Keep one of choices, number and task.
lesson-file-none-right = no choice is right
lesson-file-none-right-mend = Give one of them "right": true.
lesson-file-nothing-to-beat = there is no tour to beat
lesson-file-nothing-to-beat-mend = Name one in the step's link, like versus=3,1,2.
lesson-file-give-cells = Give a cell for each heading in the first row.
lesson-file-give-not-negative = Give zero or more.
lesson-file-give-days = Give from { $least } to { $most } days.
# In these three, $things says what is counted. There are always several.
lesson-file-too-many =
    { $things ->
        [bytes] it has { $count } bytes
        [cells] it has { $count } cells
        [keys] it has { $count } keys
        [words] it has { $count } words
       *[characters] it has { $count } characters
    }
lesson-file-give-at-most =
    { $things ->
        [bytes] Give at most { $most } bytes.
        [cells] Give at most { $most } cells.
        [columns] Give at most { $most } columns.
        [keys] Give at most { $most } keys.
        [rows] Give at most { $most } rows.
        [words] Give at most { $most } words.
        [wrong-answers] Give at most { $most } wrong answers.
       *[characters] Give at most { $most } characters.
    }
lesson-file-give-between =
    { $things ->
        [choices] Give from { $least } to { $most } choices.
       *[steps] Give from { $least } to { $most } steps.
    }
