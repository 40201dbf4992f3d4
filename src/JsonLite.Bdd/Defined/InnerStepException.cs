using JsonLite.Http.Masking;

namespace JsonLite.Bdd.Defined;

/// <summary>Carries a failure out of a defined step, and gathers the steps that led to it on the way.</summary>
/// <param name="cause">What the innermost step threw.</param>
/// <param name="trail">One masked line for each step, the innermost first.</param>
/// <param name="secrets">The secrets that were known at the last of those steps.</param>
internal sealed class InnerStepException(Exception cause, IReadOnlyList<string> trail, KnownSecrets secrets)
    : Exception(cause.Message)
{
    public Exception Cause => cause;

    public IReadOnlyList<string> Trail => trail;

    public KnownSecrets Secrets => secrets;

    /// <summary>Adds a step to the trail. Scenarios may share a failure, so this makes a new one.</summary>
    public static InnerStepException Through(string line, Exception error, KnownSecrets secrets)
    {
        if (error is InnerStepException deeper)
        {
            return new InnerStepException(deeper.Cause, [.. deeper.Trail, line], secrets);
        }

        return new InnerStepException(error, [line], secrets);
    }
}
