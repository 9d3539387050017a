# frozen_string_literal: true

=begin
Every type of node, in each of its forms.
=end
BEGIN { $stdout.sync = true }
END { warn `date` }
alias $out $stdout

module Shop
  class Cart < ::Base
    LIMIT = 100_000_000_000_000_000_000 # past a double
    @@carts = [-1, 1.5, -0.0, 1e999, 3r, 2i, 1.5ri, __LINE__, __FILE__, __ENCODING__, nil, true, false]
    undef clear

    class << self
      def count = @@carts.size
      def self.forward(...) = new(...)
      def pass(*, **, &) = new(*, **, &)
      def self.strict(**nil, &nil); end
    end

    def add(item, count = 1, *rest, unit:, note: "é\xFF", **options, &block)
      @total, (first, *others) = self, :"a#{item}", *rest
      @total += count
      options[:unit] ||= unit
      options[:note] &&= { note => 1..2, **options }
      options[0] = <<~TEXT, <<~`SHELL`, <<~PLAIN
        #{first&.name} #{$1} #{$&}
      TEXT
        ls
      SHELL
        text
      PLAIN
      super(others[1...], &block) if defined?(super) && !block or yield(unit: unit)
    rescue KeyError => error
      retry unless error
    else
      return
    ensure
      each { |line; seen| line ? (next) : (break) }
      map { _1 } || map { it } and -> { redo }
    end
  end
end

if /(?<year>\d+)/ix =~ ARGV[0] then 1 elsif /now/ then 2 else 3 end
unless ($. == 1)..($. == 2) then 1 end
1 if ($. == 1)...($. == 2)
while year do year = nil end
until year do year = 1 end
gets while year
gets until year
begin; gets; end while year
begin; gets; end until year
for page in 1..2 do page rescue nil end
case page when 1 then 2 else 3 end
case page
in [Integer | Float => number, *] if number then 1
in [^page,] unless year then 2
in [*, Cart(1), *] then 3
in { name:, **nil } then 4
else
end
page => Integer
page in Integer
$last = @last
__END__
data
