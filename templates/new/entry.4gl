MAIN
  DEFINE contact RECORD
    name, email VARCHAR(30),
    born DATE,
    kind CHAR(1),
    active BOOLEAN,
    notes STRING
  END RECORD

  OPEN FORM main_form FROM "entry"
  DISPLAY FORM main_form
  WHILE NOT int_flag
    INPUT BY NAME contact.* ATTRIBUTES(UNBUFFERED)
      AFTER FIELD email
        IF contact.email NOT MATCHES "?*@?*" THEN
          ERROR "An email address has an @ in it."
          NEXT FIELD email
        END IF
    END INPUT
    IF NOT int_flag THEN
      MESSAGE SFMT("%1 is entered.", contact.name)
    END IF
  END WHILE
END MAIN
