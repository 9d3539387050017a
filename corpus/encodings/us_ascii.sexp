(begin
  (str "plain")
  (str "\xFF")
  (--ENCODING--))
