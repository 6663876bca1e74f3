require("fast-check").configureGlobal({ seed: 20070503, numRuns: 200 });
