namespace JsonLite.Bdd.Defined;

/// <summary>Carries a failure out of a defined step, and gathers the steps that led to it on the way.</summary>
/// <param name="cause">What the innermost step threw.</param>
/// <param name="trail">One masked line for each step, the innermost first.</param>
internal sealed class InnerStepException(Exception cause, IReadOnlyList<string> trail) : Exception(cause.Message)
{
    public Exception Cause => cause;

    public IReadOnlyList<string> Trail => trail;

    /// <summary>Adds a step to the trail. The failure of a step that runs once is shared, so this makes a new one.</summary>
    public static InnerStepException Through(string line, Exception error)
    {
        if (error is InnerStepException deeper)
        {
            return new InnerStepException(deeper.Cause, [.. deeper.Trail, line]);
        }

        return new InnerStepException(error, [line]);
    }
}
