using JsonLite.Findings;
using JsonLite.Http.OpenApi;
using JsonLite.Http.OpenApi.Descriptions;
using JsonLite.Http.OpenApi.Routing;

namespace JsonLite.Http.Checks;

/// <summary>Checks a response, with its request, status and headers, against an OpenAPI description.</summary>
internal sealed record OpenApiCheck(ApiDescription Description) : ICheck
{
    /// <summary>The responses that pass unchecked.</summary>
    public IReadOnlyList<Exemption> Except { get; init; } = [];

    /// <summary>The base URL that the request was sent to, if it is known.</summary>
    public Uri? BaseUrl { get; init; }

    /// <summary>The check against one of the project's files.</summary>
    /// <exception cref="JsonLiteException">The file cannot be found, or is no description.</exception>
    public static OpenApiCheck OfFile(string name, CheckContext context)
    {
        var path = context.Files.Require(name, ApiDescription.Role);
        return new OpenApiCheck(DescriptionFiles.Get(path, name, context.SchemaOptions));
    }

    public Verdict Run(ISubject subject, CheckContext context)
    {
        var exchange = subject.Exchange ?? throw ActualResponse.NotOverHttp();
        var response = new ActualResponse(exchange, context.Secrets, subject.ReadJson) { BaseUrl = BaseUrl };
        var check = new ResponseCheck(Description, response);
        if (check.IsExempt(Except))
        {
            return new Verdict($"to match {Description.Title}", Findings: []);
        }

        return check.Run();
    }
}
