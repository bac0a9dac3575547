"""Files for other tools: CSV, and the orbit messages of CCSDS 502.0-B-2."""
