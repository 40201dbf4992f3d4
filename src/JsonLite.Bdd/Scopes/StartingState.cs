using JsonLite.Bdd.State;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Http;
using JsonLite.Http.Checks;
using JsonLite.Http.Projects;
using JsonLite.Reporting;
using RestSharp;

namespace JsonLite.Bdd.Scopes;

/// <summary>
/// What the hooks of a run or of a feature have set. It keeps each change and makes it again in each scenario, so
/// scenarios start alike and share nothing that they can alter.
/// </summary>
internal sealed class StartingState(Project project) : IApiState
{
    private readonly CheckContext _context = new(project);
    private readonly List<Action<IApiState>> _changes = [];

    // Features may run in parallel, so the run's state cannot change once one has started from it.
    private volatile bool _isInUse;

    public bool IsEmpty => _changes.Count == 0;

    public Settings Settings => _context.Settings;

    public Uri? BaseUrl
    {
        get;
        set
        {
            Record(state => state.BaseUrl = value);
            field = value;
        }
    }

    public SchemaOptions SchemaOptions
    {
        get => _context.SchemaOptions;
        set
        {
            Record(state => state.SchemaOptions = value);
            _context.SchemaOptions = value;
        }
    }

    private LastResponse Response => field ??= new LastResponse(_context);

    private Memory Memory => field ??= new Memory(_context.Secrets);

    public void UseClient(HttpClient client) => Record(state => state.UseClient(client));

    public void UseClient(IRestClient client) => Record(state => state.UseClient(client));

    public void SetResponse(Exchange response)
    {
        Record(state => state.SetResponse(response));
        Response.Set(response);
    }

    public Node ReadResponse() => Response.ReadJson();

    public void SetVariable(string name, Node value)
    {
        // This comes first, because a name that it refuses must not be recorded.
        Memory.Remember(name, value);
        Record(state => state.SetVariable(name, value));
    }

    public Node GetVariable(string name) => Memory.Recall(name);

    // There is no test yet whose output could take them.
    public void Warn(IReadOnlyList<Warning> warnings)
    {
        _context.Warnings.AddRange(warnings);
        var failures = _context.Warnings.Failures();
        _context.Warnings.Flush(Console.Error.WriteLine);
        if (failures.Count > 0)
        {
            var report = new Report { Masks = _context.Secrets.Masks };
            throw new MismatchException(report.Lines(failures).ToText());
        }
    }

    /// <summary>Makes the state that a feature's hooks go on from.</summary>
    public StartingState ForFeature()
    {
        _isInUse = true;
        var feature = new StartingState(project);
        ApplyTo(feature);
        return feature;
    }

    public void ApplyTo(IApiState state) => _changes.ForEach(change => change(state));

    private void Record(Action<IApiState> change)
    {
        if (_isInUse)
        {
            throw new JsonLiteException(
                "This ApiContext belongs to the whole run, so only a [BeforeTestRun] hook can change it. "
                + "To change a scenario, take ApiContext in the constructor of your binding class.");
        }

        _changes.Add(change);
    }
}
