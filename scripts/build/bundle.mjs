// Bundles the command and the API.
