using System.Diagnostics;
using System.Text;
using System.Text.Unicode;
using JsonLite.Documents;
using JsonLite.Http.Masking;
using JsonLite.Masking;
using JsonLite.Reporting;

namespace JsonLite.Http.Reporting;

/// <summary>Writes a request as a curl command that can be pasted into a shell, with stars for its secrets.</summary>
internal sealed class CurlCommand(Request request, Secrets secrets)
{
    /// <summary>The most characters of a body that stand in the command, unless full reports are asked for.</summary>
    private const int LongestBody = 2000;

    /// <summary>Stands for a body that cannot be shown, and that the reader has to put in a file.</summary>
    private const string PlaceholderBodyOption = "--data-binary @body";

    private readonly Masks _masks = secrets.Masks;

    public bool FollowsRedirects { get; init; }

    public string ToText()
    {
        List<string> words = ["curl"];

        var isCurlsDefault = request.Method == "GET" && request.Body is null;
        if (!isCurlsDefault)
        {
            words.Add(MethodOption());
        }

        if (FollowsRedirects)
        {
            words.Add("--location");
        }

        // Without this option, curl reads brackets and braces as patterns that stand for several URLs.
        var url = MaskedUrl.Of(request.Url, secrets);
        if (url.AsSpan().ContainsAny("[]{}"))
        {
            words.Add("--globoff");
        }

        words.Add(Argument(url));
        words.AddRange(request.Headers.Select(HeaderOption));
        words.AddRange(BodyOptions());
        return string.Join(' ', words);
    }

    private string MethodOption()
    {
        // With "-X HEAD", curl would wait for a body.
        if (request.Method == "HEAD")
        {
            return "--head";
        }

        return $"-X {request.Method}";
    }

    private string HeaderOption(Header header)
    {
        // In curl, "Name:" removes a header and "Name;" sends it empty.
        if (header.Value.Length == 0)
        {
            return Option("-H", $"{header.Name};");
        }

        return Option("-H", $"{header.Name}: {secrets.Shown(header)}");
    }

    private IEnumerable<string> BodyOptions() => request.Body switch
    {
        null => [],
        RequestBody.Raw raw => RawOptions(raw),
        RequestBody.Form form => form.Fields.Select(FieldOption),
        RequestBody.Upload upload => [UploadOption(upload)],
        RequestBody.Unknown => [PlaceholderBodyOption],
        _ => throw new UnreachableException($"A {request.Body.GetType().Name} body has no curl option."),
    };

    // curl escapes the value of a field, but takes its name as it is.
    private string FieldOption(Field field)
    {
        var value = secrets.HidesField(field.Name) ? Masks.Stars : field.Value;
        return Option("--data-urlencode", $"{Uri.EscapeDataString(field.Name)}={value}");
    }

    private string UploadOption(RequestBody.Upload upload)
    {
        var file = JsonText.Quote(upload.File);
        var type = MediaTypes.OfFile(upload.File);
        return Option("-F", $"{upload.Field}=@{file};type={type}");
    }

    private string[] RawOptions(RequestBody.Raw body)
    {
        if (request.Headers.Has(Header.ContentType))
        {
            return [DataOption(body)];
        }

        var contentType = new Header(Header.ContentType, body.ContentType);
        return [HeaderOption(contentType), DataOption(body)];
    }

    private string DataOption(RequestBody.Raw body)
    {
        var text = ShowableText(body.Bytes);
        if (text is not null && FitsInCommand(text))
        {
            return Option("--data-raw", text);
        }

        if (body.File is not null)
        {
            return Option("--data-binary", $"@{body.File}");
        }

        return PlaceholderBodyOption;
    }

    /// <returns>The body as masked text, or null if it is binary or its secrets cannot be found.</returns>
    private string? ShowableText(byte[] body)
    {
        if (JsonBody.TryParse(body, out var json))
        {
            var compact = Node.Parse(JsonText.Compact(json));
            return MaskedText.Of(compact.Document, _masks).Text;
        }

        // Masked paths can be found only in JSON that parses.
        if (secrets.HasPaths || !IsText(body))
        {
            return null;
        }

        return secrets.MaskFields(Encoding.UTF8.GetString(body));
    }

    private string Option(string name, string argument) => $"{name} {Argument(argument)}";

    // Masking comes first, because quoting changes how a secret is spelt.
    private string Argument(string text) => ShellText.Quote(_masks.Apply(text));

    private static bool FitsInCommand(string body) => body.Length <= LongestBody || Switches.Full;

    private static bool IsText(byte[] body) => Utf8.IsValid(body) && !body.Contains((byte)0);
}
