# frozen_string_literal: true

# Indexes a folder with rubydex, and prints where a constant is used: the work of `rubyast refs`.

require "rubydex"

name, folder = ARGV
graph = Rubydex::Graph.new
graph.index_all([folder])
graph.resolve
graph[name]&.references&.each { |reference| puts reference.location }
