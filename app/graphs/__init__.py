"""Decision graphs: schema, static checks, walker and flowchart layout."""
