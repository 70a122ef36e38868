"""Gates, Paulis and error-correction schemes."""
