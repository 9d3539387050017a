begin end
begin 1; 2 end
begin 1; rescue; end
begin
  1
  2
rescue A
  3
rescue B, *list => error
  4
rescue => @error
  retry
rescue => a.b
rescue => a[0]
rescue => Const
else
  5
ensure
  6
  7
end
begin 1; ensure; end
begin; ensure 1 end
def name
  1
rescue
  2
ensure
  3
end
class A; 1; rescue; 2; end
module B; 1; ensure 2; end
1 rescue 2
1 rescue 2 rescue 3
call 1 rescue call 2
1 rescue 2 if a
call((1 rescue 2))
