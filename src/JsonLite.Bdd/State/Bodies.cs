using JsonLite.Bdd.Arguments;
using JsonLite.Documents;
using JsonLite.Http;

namespace JsonLite.Bdd.State;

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

    public RequestBody Upload(string nameTemplate, string fieldTemplate)
    {
        var file = Read(nameTemplate, "file to upload");
        var fieldName = scenario.Variables.Fill(fieldTemplate);
        if (fieldName == "" || fieldName.Any(WouldBreakHeader))
        {
            throw new JsonLiteException($"{JsonText.Quote(fieldName)} cannot be the name of a form field.");
        }

        return new RequestBody.Upload(fieldName, file.FullPath, file.Bytes);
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
