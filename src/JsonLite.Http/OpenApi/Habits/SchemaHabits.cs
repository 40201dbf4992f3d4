using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Http.OpenApi.Descriptions;
using JsonLite.Masking;
using JsonLite.Reporting;
using JsonLite.Text;

namespace JsonLite.Http.OpenApi.Habits;

/// <summary>Names the habits that account for the mismatches in a body.</summary>
/// <param name="verdict">The failed match of the body against its schema.</param>
/// <param name="bodySchema">That schema, as it is written.</param>
/// <param name="parts">The description.</param>
internal sealed class SchemaHabits(Verdict verdict, Node bodySchema, DescriptionParts parts) : IDiagnosis
{
    private const int MostFaultsToExamine = 40;
    private const int MostHabitsToName = 4;
    private const int MostPlacesToName = 3;

    private static readonly HabitFinder[] Finders = [NullHabits.Find, InheritanceHabits.Find, ValueHabits.Find];

    private readonly WrittenSchemas _schemas = new(bodySchema, parts);

    private delegate Habit? HabitFinder(Finding finding, WrittenSchemas schemas);

    /// <summary>The findings, by their habit. Those that have none are under null.</summary>
    private ILookup<Habit?, Finding> ByHabit
    {
        get
        {
            if (field is null)
            {
                var groups = FindingGroup.Of(verdict.InDocumentOrder()).Take(MostFaultsToExamine);
                field = groups.Select(group => group.First).ToLookup(HabitOf);
            }

            return field;
        }
    }

    /// <summary>Gives lines of advice, or none if no mismatch looks like a habit.</summary>
    public IEnumerable<string> Explain()
    {
        var named = ByHabit.Where(group => group.Key is not null).Take(MostHabitsToName);
        return named.SelectMany(group => group.Key!.ToLines(Places(group)));
    }

    /// <summary>The usual search for a cause, unless habits account for every mismatch.</summary>
    public Cause? FindCause(Masks masks)
    {
        var cause = ByHabit.Contains(null) ? verdict.Diagnosis?.FindCause(masks) : null;
        if (cause is null)
        {
            return null;
        }

        // A description is always held against the whole body, so no check of a part can be offered.
        return cause with { Part = null };
    }

    /// <summary>The schema is that of this very status, so even an error's body is worth marking key by key.</summary>
    public bool IsNothingLike() => false;

    private static string Places(IEnumerable<Finding> findings)
    {
        var paths = findings.Select(finding => finding.Path(fold: true)).Distinct().ToList();
        if (paths.Count > MostPlacesToName)
        {
            paths = [.. paths.Take(MostPlacesToName), $"{paths.Count - MostPlacesToName} more"];
        }

        return $" at {Prose.List(paths, "and")}";
    }

    private Habit? HabitOf(Finding finding)
    {
        try
        {
            return Finders.Select(find => find(finding, _schemas)).FirstOrDefault(habit => habit is not null);
        }
        catch (JsonLiteException)
        {
            // The search can meet a broken part that the check itself did not need. That must not hide the failure.
            return null;
        }
    }
}
