"""The guided study of storing heat in the network."""
