namespace JsonLite.Bdd.Defined;

/// <summary>
/// A clean-up failed when the run ended. The name tells the cause, since by default xUnit prints nothing else of it.
/// </summary>
internal sealed class CleanUpOfOnceStepException(string report) : Exception(report);
