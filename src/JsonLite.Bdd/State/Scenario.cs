using System.Text;
using JsonLite.Documents;
using JsonLite.Http;
using JsonLite.Http.Masking;
using JsonLite.Http.Projects;
using JsonLite.Http.Reporting;
using JsonLite.Interpolation;
using Reqnroll;

namespace JsonLite.Bdd.State;

/// <summary>What one scenario knows. Its parts are made on first use, so that a fault in the settings fails a step, with its own message.</summary>
internal sealed class Scenario(Project project, FeatureContext feature)
{
    private Node? _json;

    public Settings Settings => field ??= project.ReadSettings();

    public Secrets Secrets => field ??= new Secrets(Settings);

    public FileFinder Files => field ??= new FileFinder(project, Settings, feature.FeatureInfo.FolderPath ?? "");

    public Memory Memory => field ??= new Memory(Secrets);

    public Variables Variables => Memory.Variables;

    public SchemaOptions SchemaOptions { get => field ??= new SchemaOptions { Limits = Settings.Limits }; set; }

    /// <summary>Lines that every later failure should carry.</summary>
    public List<string> Remarks { get; } = [];

    public Exchange? Exchange { get; private set; }

    /// <summary>The last response, if it came whole.</summary>
    public Exchange Response => Exchange?.Complete() ?? throw new JsonLiteException(
        "There is no response to check yet. Send a request first, or write \"Given the response is:\", or call ApiContext.SetResponse in your own step.");

    /// <summary>The last response, if it has a status and headers.</summary>
    public Exchange HttpResponse => Response.Status is not null
        ? Response
        : throw new JsonLiteException("This response did not come over HTTP, so it has no status and no headers.");

    public Node Json => _json ??= Failures.ReadJson(Response, Secrets, Settings.Limits);

    public void Receive(string json) => Receive(new Exchange { Body = Encoding.UTF8.GetBytes(json) });

    /// <param name="exchange">The new response, or null to forget the last.</param>
    public void Receive(Exchange? exchange)
    {
        (Exchange, _json) = (exchange, null);
        if (exchange is not null)
        {
            Secrets.Collect(exchange);
        }
    }
}
