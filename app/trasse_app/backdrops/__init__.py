"""What lies under the network: backdrops and map tiles; and the map as a file."""
