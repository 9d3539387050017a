#!/usr/bin/env ruby
# frozen_string_literal: true

=begin
An embedded document.
 =end is indented here
=end

# Before a class.
class A # After its name.
  # Before a method.
  def name(a, # After a parameter.
           b)
    # Alone in a body.
  end

  LIST = [
    1, # After an element.
    # Between elements.
    2,
  ]
end # After an end.

a = 1 + # After an operator.
  2
call do # After do.
=begin with a title
=end and a remark
  "# not a comment"
end
#
# At the end.
