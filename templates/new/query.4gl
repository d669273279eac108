TYPE part RECORD
  name VARCHAR(30),
  stock INTEGER
END RECORD

DEFINE parts DYNAMIC ARRAY OF part

MAIN
  DEFINE condition STRING

  CALL create_parts()
  OPEN FORM main_form FROM "query"
  DISPLAY FORM main_form
  DIALOG ATTRIBUTES(UNBUFFERED)
    CONSTRUCT BY NAME condition ON name, stock
    END CONSTRUCT
    DISPLAY ARRAY parts TO sr_found.*
    END DISPLAY
    ON ACTION search ATTRIBUTES(TEXT = "Search", ACCELERATOR = "Return")
      CALL find_parts(condition)
      MESSAGE SFMT("%1 found.", parts.getLength())
    ON ACTION close
      EXIT DIALOG
  END DIALOG
END MAIN

FUNCTION find_parts(condition STRING)
  DEFINE one part

  CALL parts.clear()
  DECLARE matching CURSOR FROM "SELECT name, stock FROM part WHERE " || NVL(condition, "1=1") || " ORDER BY name"
  FOREACH matching INTO one.*
    LET parts[parts.getLength() + 1].* = one.*
  END FOREACH
END FUNCTION

-- Connect to your own database instead.
FUNCTION create_parts()
  CONNECT TO ":memory:+driver='dbmsqt'"
  CREATE TABLE part (name VARCHAR(30), stock INTEGER)
  INSERT INTO part VALUES ("Bolt", 250)
  INSERT INTO part VALUES ("Bracket", 40)
  INSERT INTO part VALUES ("Washer", 900)
END FUNCTION
