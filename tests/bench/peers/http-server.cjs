// Starts the HTTP workload's server in plain Node, and answers with its port.
const { listen } = require('../workloads/http.cjs');
const { serve } = require('./serve.cjs');

serve(listen);
