# The examples of the recipes for Ruby, with every warning on.
require_relative "trials"
%w[bigdecimal date erb etc net/http open-uri openssl socket stringio uri yaml].each { |feature| require feature }

def path = __FILE__

# Of a server that answers one request.
def port
  server = TCPServer.new("127.0.0.1", 0)
  Thread.new do
    client = server.accept
    nil until client.gets.strip.empty?
    client.write("HTTP/1.0 200 OK\r\n\r\n")
    client.close
  end
  server.addr[1]
end

Trials.run(Trials.examples) do |code|
  ENV.delete_if { |name| name.match?(/proxy/i) }
  $VERBOSE = Warning[:deprecated] = true
  eval(code, TOPLEVEL_BINDING, "example.rb")
end
