using System.Net;
using System.Text;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Http.OpenApi.Descriptions;
using JsonLite.Http.OpenApi.Habits;
using JsonLite.Text;

namespace JsonLite.Http.OpenApi;

/// <summary>Checks a response's media type and body against what is described for its status.</summary>
/// <param name="expectation">What follows "Expected response" in a failure.</param>
/// <param name="described">The description of the response's status.</param>
/// <param name="parts">The whole description.</param>
/// <param name="response">The response.</param>
internal sealed class BodyCheck(
    string expectation, DescribedResponse described, DescriptionParts parts, ActualResponse response)
{
    private readonly string? _contentType = ContentTypeOf(response.Exchange);

    private bool IsEmpty => response.Exchange.Body.Length == 0 && !response.IsBodyUnknown;

    public Verdict Run()
    {
        if (described.Warnings.Count > 0)
        {
            return Pass().WithWarnings(described.Warnings);
        }

        if (IsRightlyEmpty())
        {
            return Pass();
        }

        if (described.Bodies.Length == 0)
        {
            return Doubt(
                described.Source,
                $"The status {response.Status} is described without a body, so the body that came was not checked.",
                "Describe it; in ASP.NET Core, return a typed result, or add Produces<T>() or ProducesProblem().");
        }

        if (IsEmpty && _contentType is null)
        {
            return Missing();
        }

        var type = MediaType.Parse(_contentType ?? "");
        var body = described.BodyFor(type);
        if (body is null)
        {
            return UndescribedMediaType(type);
        }

        var verdict = Check(body, type);
        if (body.Schema is null)
        {
            return verdict.WithWarnings(body.FindMisplacedSchema());
        }

        return verdict;
    }

    // A proxy can repeat the header.
    private static string? ContentTypeOf(Exchange exchange) =>
        exchange.Headers.LastOrDefault(header => header.Is(Header.ContentType))?.Value;

    private bool IsRightlyEmpty()
    {
        if (response.Exchange.Body.Length > 0)
        {
            return false;
        }

        // A recording may not know the size of a body. If there is no type either, there was none.
        var mayHaveHadBody = response.IsBodyUnknown && _contentType is not null;
        return HttpForbidsBody() || (described.Bodies.Length == 0 && !mayHaveHadBody);
    }

    private bool HttpForbidsBody()
    {
        var isHead = response.Request.Method.Equals("HEAD", StringComparison.OrdinalIgnoreCase);
        return isHead || (HttpStatusCode)response.Status
            is < HttpStatusCode.OK
            or HttpStatusCode.NoContent
            or HttpStatusCode.ResetContent
            or HttpStatusCode.NotModified;
    }

    private Verdict Check(DescribedBody body, MediaType type)
    {
        var schema = body.Schema;
        if (schema is { IsFile: true })
        {
            return Pass();
        }

        if (response.IsBodyUnknown)
        {
            return Doubt(body.Source, "The body was not recorded, so it was not checked.", "Record with content.");
        }

        if (type.IsJson)
        {
            return CheckJson(body);
        }

        if (schema is null || schema.TakesAnything)
        {
            return Pass();
        }

        return CheckOther(schema, type);
    }

    private Verdict CheckJson(DescribedBody body)
    {
        if (IsEmpty)
        {
            return Missing();
        }

        Node json;
        try
        {
            json = response.ReadJson();
        }
        catch (JsonLiteException error)
        {
            var breach = new Breach("body", MismatchKind.WrongType, error.Message, body.Source);
            return Failure("its body cannot be read as JSON", breach with { Details = error.Details });
        }

        if (body.Schema is null)
        {
            return Pass();
        }

        return WithHabits(body.Schema.Compiled.Check(json), body.Schema);
    }

    private Verdict CheckOther(DescribedSchema schema, MediaType type)
    {
        var isString = schema.TakesText && !schema.IsUntyped;
        if (IsEmpty && !isString)
        {
            return Missing();
        }

        // Where a description says "string" for an image or the like, it means the bytes.
        var isText = type.IsText || _contentType is null;
        if (isString && !isText)
        {
            return Pass();
        }

        var text = ReadText();
        var isPlain = type.Name is "" or "text/plain";
        if (isString || isPlain || TextReadings.AsJson(text) is not null)
        {
            return CheckText(schema, text);
        }

        // A page in place of an object is a fault. XML, CSV and the like may hold one in a way that cannot be checked.
        if (type.Name == "text/html" && !schema.TakesText)
        {
            return CheckText(schema, text);
        }

        return Doubt(
            schema.Node.KeySource,
            $"The body is {type.Name}, and was not checked: a schema applies only to JSON and to plain text.",
            "Ask for JSON with an Accept header, or leave the operation out.");
    }

    private Verdict CheckText(DescribedSchema schema, string text)
    {
        var verdict = TextReadings.CheckBody(schema, text);
        if (verdict.Findings.Count > 0)
        {
            response.Secrets.Collect(verdict.Findings[0].At.Document.Root);
        }

        return WithHabits(verdict, schema);
    }

    private string ReadText()
    {
        var bytes = response.Exchange.ReadBody();
        var (detected, markLength) = TextDecoding.Detect(bytes);
        var encoding = detected ?? Charsets.Find(response.Exchange) ?? Encoding.UTF8;
        return encoding.GetString(bytes.AsSpan(markLength));
    }

    private Verdict WithHabits(Verdict verdict, DescribedSchema schema)
    {
        if (verdict.Findings.Count == 0)
        {
            return verdict with { Expectation = expectation };
        }

        var habits = new SchemaHabits(verdict, schema.Node, parts);
        return verdict with { Expectation = expectation, Diagnosis = habits, Advice = habits.Explain };
    }

    private Verdict UndescribedMediaType(MediaType type)
    {
        var sent = _contentType is null ? "The response has no Content-Type" : $"The media type is {type.Name}";
        var message = $"{sent}, and the status {response.Status} is described with {DescribedTypes()}.";
        var breach = new Breach("media type", MismatchKind.WrongType, message, described.Bodies[0].Source);
        return Failure("its media type is not described", breach with { Details = response.Preview() }) with
        {
            Advice = () => ExchangeHabits.OfMediaType(type, response.Status, described)?.ToLines() ?? [],
        };
    }

    private Verdict Missing()
    {
        var message = $"The body is empty, and the status {response.Status} is described with {DescribedTypes()}.";
        var breach = new Breach("body", MismatchKind.Missing, message, described.Bodies[0].Source);
        return Failure("it has no body", breach);
    }

    private string DescribedTypes() =>
        Prose.List(described.Bodies.Select(body => body.MediaType.Name).Distinct(), "or");

    private Verdict Pass() => new(expectation, Findings: []);

    private Verdict Doubt(SourcePosition source, string doubt, string remedy) =>
        Pass() with { Warnings = [new Warning(source.ToString(), doubt, remedy)] };

    private Verdict Failure(string outcome, Breach breach) => Pass() with { Outcome = outcome, Breaches = [breach] };
}
