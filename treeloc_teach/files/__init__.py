"""Networks in, from tables and graphs, and networks and plans out, as CSV files."""
