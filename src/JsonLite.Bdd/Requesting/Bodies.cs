using JsonLite.Bdd.Arguments;
using JsonLite.Bdd.State;
using JsonLite.Documents;
using JsonLite.Http;

namespace JsonLite.Bdd.Requesting;

/// <summary>Makes the request bodies that a step holds or names, with the scenario's variables and files.</summary>
internal sealed class Bodies(Scenario scenario, Requests requests)
{
    public RequestBody FromText(string template)
    {
        var contentType = requests.Headers.ContentType ?? MediaTypes.Json;
        return BodyTemplate.Fill(template, contentType, scenario.Variables);
    }

    public RequestBody FromFile(string nameTemplate)
    {
        var file = Read(nameTemplate, "body file");
        var contentType = requests.Headers.ContentType ?? file.GuessContentType();
        return file.ToBody(contentType, scenario.Variables);
    }

    public RequestBody Upload(string nameTemplate, string fieldTemplate) =>
        new RequestBody.Multipart([FilePart(FieldName(fieldTemplate), nameTemplate, contentType: null)]);

    public RequestBody Multipart(List<PartRow> rows) => new RequestBody.Multipart(rows.ConvertAll(Part));

    private FormPart Part(PartRow row)
    {
        var name = FieldName(row.Name);

        string? contentType = null;
        if (row.Type != "")
        {
            contentType = Header.Checked(Header.ContentType, scenario.Variables.Fill(row.Type)).Value;
        }

        if (row.File != "")
        {
            return FilePart(name, row.File, contentType);
        }

        var value = BodyTemplate.FillText(row.Value, contentType ?? "", scenario.Variables);
        return new FormPart.Text(name, value, contentType);
    }

    private FormPart.File FilePart(string fieldName, string nameTemplate, string? contentType)
    {
        var file = Read(nameTemplate, "file to upload");
        return new FormPart.File(fieldName, file.FullPath, file.Bytes, contentType ?? MediaTypes.OfFile(file.FullPath));
    }

    private string FieldName(string template)
    {
        var name = scenario.Variables.Fill(template);
        if (name == "" || name.Any(WouldBreakHeader))
        {
            throw new JsonLiteException($"{JsonText.Quote(name)} cannot be the name of a form field.");
        }

        return name;
    }

    // A field's name is sent between quotes, in a header of its part.
    private static bool WouldBreakHeader(char character) => char.IsControl(character) || character == '"';

    private BodyFile Read(string nameTemplate, string role)
    {
        var name = scenario.Variables.Fill(nameTemplate);
        var origin = new Origin(role, name);
        var path = scenario.Context.Files.Require(name, role);
        var bytes = InputBytes.FromFile(path, origin, scenario.Settings.Limits);
        return new BodyFile(path, bytes, origin);
    }
}
