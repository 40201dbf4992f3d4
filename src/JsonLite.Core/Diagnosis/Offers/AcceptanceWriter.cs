namespace JsonLite.Diagnosis.Offers;

/// <summary>
/// Writes the lines that a user can paste to accept the differences of a failed comparison. Steps, assertions and
/// the command line each have their own way to set options, so each brings its own writer.
/// </summary>
internal delegate string[] AcceptanceWriter(Acceptance acceptance);
