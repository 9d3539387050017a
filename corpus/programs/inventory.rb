# frozen_string_literal: true

module Warehouse
  class OutOfStock < StandardError; end

  Item = Data.define(:name, :count, :price) do
    def total = count * price
  end

  # Counts what is on the shelves.
  class Inventory
    include Enumerable

    LINE = /\A(?<name>\w+):\s*(?<count>\d+)\z/

    def initialize(items = [], currency: "€", &on_change)
      @items = items.to_h { [it.name, it] }
      @currency, @on_change = currency, on_change
    end

    def each(&) = @items.each_value(&)

    def apply(event)
      case event
      in { type: :delivery, name:, count: 1.. => count }
        change(name) { |held| held + count }
      in { type: :sale, name:, count: } if count.positive?
        change(name) do |held|
          raise OutOfStock, "only #{held} of #{name} left" if held < count

          held - count
        end
      else
        warn "ignored: #{event.inspect}"
      end
    end

    def to_s
      <<~REPORT
        #{count} kinds of item
        #{map { |item| format("%-10s %5.2f %s", item.name, item.total, @currency) }.join("\n")}
      REPORT
    end

    private

    def change(name)
      item = @items.fetch(name)
      @items[name] = item.with(count: yield(item.count))
    rescue KeyError => error
      raise OutOfStock, error.message
    ensure
      @on_change&.call(name:)
    end
  end
end
