MAIN
  DEFINE header RECORD
    num INTEGER,
    placed DATE,
    customer VARCHAR(31),
    address STRING
  END RECORD
  DEFINE details DYNAMIC ARRAY OF RECORD
    product VARCHAR(29),
    quantity INTEGER
  END RECORD

  LET header.num = 1001
  LET header.placed = TODAY
  LET details[1].product = "Desk lamp"
  LET details[1].quantity = 2

  OPEN FORM main_form FROM "pages"
  DISPLAY FORM main_form
  DIALOG ATTRIBUTES(UNBUFFERED, FIELD ORDER FORM)
    INPUT BY NAME header.* ATTRIBUTES(WITHOUT DEFAULTS)
    END INPUT
    INPUT ARRAY details FROM sr_lines.* ATTRIBUTES(WITHOUT DEFAULTS)
    END INPUT
    ON ACTION save ATTRIBUTES(TEXT = "Save")
      IF DIALOG.validate("formonly.customer") == 0 THEN
        MESSAGE SFMT("Order %1 has %2 lines.", header.num, details.getLength())
      END IF
    ON ACTION close
      EXIT DIALOG
  END DIALOG
END MAIN
