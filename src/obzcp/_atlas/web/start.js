startZoneChart();
startCheck();
startTables();
startLookup();
