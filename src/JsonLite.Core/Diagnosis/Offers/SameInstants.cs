using JsonLite.Diffing.Scalars;

namespace JsonLite.Diagnosis.Offers;

/// <summary>Proposes to compare times as instants, if one has only changed its zone or its spelling.</summary>
internal static class SameInstants
{
    public static Acceptance? Propose(Trial trial)
    {
        if (trial.Changes.Any(change => InstantComparer.Instance.Equals(change.Other!.Value, change.At)))
        {
            return trial.Acceptance with { TimesAsInstants = true };
        }

        return null;
    }
}
