BEGIN { started = 1 }
BEGIN {}
END { started; 2 }
END {}
END { 1 } if started
