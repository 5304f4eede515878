"""HTTPS on a site's own network: certificates, and the page that helps a tablet trust them."""
