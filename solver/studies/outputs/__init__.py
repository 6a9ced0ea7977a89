"""Study files, and the tables, layers and charts of each study."""
