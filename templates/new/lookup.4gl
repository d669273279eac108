DEFINE vehicles DYNAMIC ARRAY OF RECORD
  name, icon STRING,
  seats INTEGER
END RECORD

MAIN
  DEFINE vehicle STRING

  CALL add_vehicle("Bicycle", "fa-bicycle", 1)
  CALL add_vehicle("Bus", "fa-bus", 48)
  CALL add_vehicle("Car", "fa-car", 5)
  CALL add_vehicle("Truck", "fa-truck", 2)

  OPEN FORM main_form FROM "lookup"
  DISPLAY FORM main_form
  INPUT BY NAME vehicle ATTRIBUTES(UNBUFFERED)
    ON CHANGE vehicle
      CALL propose(DIALOG, vehicle)
      CALL show_vehicle(vehicle)
    ON ACTION show_all
      CALL propose(DIALOG, NULL)
  END INPUT
END MAIN

FUNCTION propose(current_dialog ui.Dialog, typed STRING)
  DEFINE proposals DYNAMIC ARRAY OF STRING, i INTEGER

  FOR i = 1 TO vehicles.getLength()
    IF typed IS NULL OR vehicles[i].name.toUpperCase() MATCHES typed.toUpperCase() || "*" THEN
      LET proposals[proposals.getLength() + 1] = vehicles[i].name
    END IF
  END FOR
  CALL current_dialog.setCompleterItems(proposals)
END FUNCTION

FUNCTION show_vehicle(name STRING)
  DEFINE i INTEGER

  LET i = vehicles.search("name", name)
  IF i > 0 THEN
    DISPLAY vehicles[i].seats, vehicles[i].icon TO seats, icon
  ELSE
    CLEAR seats, icon
  END IF
END FUNCTION

FUNCTION add_vehicle(name STRING, icon STRING, seats INTEGER)
  DEFINE i INTEGER

  LET i = vehicles.getLength() + 1
  LET vehicles[i].name = name
  LET vehicles[i].icon = icon
  LET vehicles[i].seats = seats
END FUNCTION
