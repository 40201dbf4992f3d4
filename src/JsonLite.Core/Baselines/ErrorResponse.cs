namespace JsonLite.Baselines;

/// <summary>Marks a document as an error response that the test is not known to expect. No update takes it.</summary>
/// <param name="Status">Its status.</param>
/// <param name="Reason">What follows "An update does not take a response with status 500".</param>
/// <param name="OtherWay">
/// What follows the advice to rename the received file, if there is another way to accept it.
/// </param>
internal sealed record ErrorResponse(int Status, string Reason, string OtherWay)
{
    private const int LowestErrorStatus = 400;

    /// <summary>
    /// For a response whose status no step of the scenario has asked for. It is null if that is no error.
    /// </summary>
    public static ErrorResponse? InScenario(int? status)
    {
        if (status is not >= LowestErrorStatus)
        {
            return null;
        }

        var reason = "unless the scenario has checked for that status";
        return new ErrorResponse(status.Value, reason, $", or check first that \"the response status is {status}\"");
    }

    /// <summary>For a response that an assertion was given. It is null if the status is no error.</summary>
    public static ErrorResponse? InAssertion(int? status)
    {
        if (status is not >= LowestErrorStatus)
        {
            return null;
        }

        var reason = "from an assertion, which cannot know if the test expects it";
        return new ErrorResponse(status.Value, reason, OtherWay: "");
    }

    /// <summary>The lines that say why an update leaves the baseline alone, and what to do instead.</summary>
    public string[] HowToAccept(string fileName) =>
    [
        $"An update does not take a response with status {Status} {Reason}.",
        $"If this error is meant to be the baseline, rename the received file to {fileName}{OtherWay}.",
    ];
}
