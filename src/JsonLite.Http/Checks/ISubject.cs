using JsonLite.Baselines;
using JsonLite.Documents;

namespace JsonLite.Http.Checks;

/// <summary>The JSON that a check looks at, such as a scenario's last response or a unit test's object.</summary>
internal interface ISubject
{
    /// <summary>The request and response that the JSON came with, if there are any.</summary>
    Exchange? Exchange { get; }

    /// <summary>Set if the JSON is from an error response that the test is not known to expect.</summary>
    ErrorResponse? UnexpectedError { get; }

    /// <summary>What a sentence calls the JSON, after "the".</summary>
    string Role => "response";

    /// <summary>The limits for the JSON, and for a baseline that it is compared with.</summary>
    JsonLimits Limits { get; }

    /// <exception cref="JsonLiteException">There is nothing to read, or it is not JSON.</exception>
    Node ReadJson();
}
