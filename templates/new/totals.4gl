MAIN
  DEFINE expenses DYNAMIC ARRAY OF RECORD
    purpose VARCHAR(27),
    units INTEGER,
    amount DECIMAL(9,2)
  END RECORD

  LET expenses[1].purpose = "Train tickets"
  LET expenses[1].units = 2
  LET expenses[1].amount = 84.50

  OPEN FORM main_form FROM "totals"
  DISPLAY FORM main_form
  INPUT ARRAY expenses FROM sr_expenses.* ATTRIBUTES(UNBUFFERED, WITHOUT DEFAULTS)
END MAIN
