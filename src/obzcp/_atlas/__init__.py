"""Everything known, as one web page. `facts` gathers it, and `page` joins it with `web/`."""
