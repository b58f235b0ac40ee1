namespace PiHarness.Studies;

/// <summary>Runs scenarios side by side, in this process or elsewhere.</summary>
public delegate IReadOnlyList<ScenarioResult> RunRequests(IReadOnlyList<Request> requests);
