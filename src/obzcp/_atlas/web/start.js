startLookup();
startOverview();
startCheck();
startTables();
startPlace();
if (!location.hash) byId("length").select();
