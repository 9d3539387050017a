(begin
  (str "\xFF\xC3\xA9")
  (sym :"\xE9"))
