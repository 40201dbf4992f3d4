using System.Diagnostics;
using System.Text;
using JsonLite.Documents;
using JsonLite.Http.Masking;
using JsonLite.Masking;
using JsonLite.Reporting;

namespace JsonLite.Http.Reporting;

/// <summary>Writes the options with which curl sends the very bytes of a request's body, but for its secrets.</summary>
internal sealed class CurlBody(Request request, Secrets secrets)
{
    /// <summary>The most characters of a body that stand in the command, unless full reports are asked for.</summary>
    private const int LongestBody = 2000;

    /// <summary>Stands for a body that cannot be shown, and that the reader has to put in a file.</summary>
    private const string Placeholder = "--data-binary @body";

    private const char ByteOrderMark = '\uFEFF';

    private readonly Masks _masks = secrets.Masks;
    private readonly Encoding _encoding = Charsets.Find(request.ContentType) ?? Encoding.UTF8;

    public IEnumerable<string> Options() => request.Body switch
    {
        null => [],
        RequestBody.Raw raw => [RawOption(raw)],
        RequestBody.Form form => [FormOption(form)],
        RequestBody.Multipart multipart => multipart.Parts.Select(PartOption),
        RequestBody.Unknown => [Placeholder],
        _ => throw new UnreachableException($"A {request.Body.GetType().Name} body has no curl option."),
    };

    // The fields are escaped here, because curl would write a space as a plus and knows no charset.
    private string FormOption(RequestBody.Form form)
    {
        var pairs = form.Fields.Select(FormPair);
        return Option("--data-raw", string.Join('&', pairs));
    }

    private string FormPair(Field field)
    {
        var holdsSecret = secrets.HidesField(field.Name) || _masks.Apply(field.Value) != field.Value;
        if (holdsSecret)
        {
            return $"{BodyText.Escape(field.Name, request.ContentType)}={Masks.Stars}";
        }

        return field.Escaped(request.ContentType);
    }

    private string PartOption(FormPart part) => part switch
    {
        FormPart.Text text => TextPartOption(text),
        FormPart.File file => Option("-F", $"{file.Name}=@{QuotedForCurl(file.FullPath)};type={file.ContentType}"),
        _ => throw new UnreachableException($"A {part.GetType().Name} part has no curl option."),
    };

    private string TextPartOption(FormPart.Text part)
    {
        var value = MaskedValueOf(part);
        var name = Encoding.UTF8.GetBytes(_masks.Apply($"{part.Name}="));
        if (part.ContentType is null)
        {
            var plain = (part with { Value = value }).Encode(request.ContentType);
            return $"--form-string {ShellText.Quote([.. name, .. plain])}";
        }

        var quoted = (part with { Value = QuotedForCurl(value) }).Encode(request.ContentType);
        var type = Encoding.UTF8.GetBytes(_masks.Apply($";type={part.ContentType}"));
        return $"-F {ShellText.Quote([.. name, .. quoted, .. type])}";
    }

    private string MaskedValueOf(FormPart.Text part)
    {
        if (secrets.HidesField(part.Name))
        {
            return Masks.Stars;
        }

        return MaskedTextOf(part.Value) ?? Masks.Stars;
    }

    private static string QuotedForCurl(string text)
    {
        var escaped = new StringBuilder(text).Replace(@"\", @"\\").Replace("\"", "\\\"");
        return $"\"{escaped}\"";
    }

    private string RawOption(RequestBody.Raw body)
    {
        var text = ShowableText(body.Bytes);
        if (text is not null && FitsInCommand(text))
        {
            return $"--data-raw {ShellText.Quote(_encoding.GetBytes(text))}";
        }

        if (body.File is not null)
        {
            return Option("--data-binary", $"@{body.File}");
        }

        return Placeholder;
    }

    /// <returns>The masked body, or null if an argument cannot hold it or its secrets cannot be found.</returns>
    private string? ShowableText(byte[] body)
    {
        var text = _encoding.GetString(body);
        var isText = !body.Contains((byte)0) && _encoding.GetBytes(text).AsSpan().SequenceEqual(body);
        if (!isText || text.StartsWith(ByteOrderMark))
        {
            return null;
        }

        return MaskedTextOf(text);
    }

    /// <returns>Null if the secrets in the text cannot be found.</returns>
    private string? MaskedTextOf(string text)
    {
        if (JsonBody.TryParse(Encoding.UTF8.GetBytes(text), out var json))
        {
            return _masks.Apply(MaskedText.Of(json.Document, _masks).Text);
        }

        // Masked paths can be found only in JSON that parses.
        if (secrets.HasPaths && text.AsSpan().ContainsAny('{', '['))
        {
            return null;
        }

        return _masks.Apply(secrets.MaskFields(text));
    }

    // Masking comes first, because quoting changes how a secret is spelt.
    private string Option(string name, string argument) => $"{name} {ShellText.Quote(_masks.Apply(argument))}";

    private static bool FitsInCommand(string body) => body.Length <= LongestBody || Switches.Full;
}
