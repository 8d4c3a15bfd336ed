// Reading the generated forms, and keeping what is typed but not yet entered.

const controlsOf = (form) => [...form.elements].filter((control) => control.name);

/** By name: text, or for check boxes the list of those that are ticked. */
function valuesOf(form) {
  const values = {};
  for (const { name, type, value, checked } of controlsOf(form)) {
    if (type !== "checkbox") values[name] = value.trim();
    else values[name] = [...(values[name] ?? []), ...(checked ? [value] : [])];
  }
  return values;
}

export function fill(form, values) {
  for (const control of controlsOf(form).filter(({ name, type }) => name in values && type !== "hidden")) {
    if (control.type === "checkbox") control.checked = values[control.name].includes(control.value);
    else control.value = values[control.name];
  }
}

/** Only those that differ from the record. */
export function changedValues(form) {
  const differs = (control) =>
    control.type === "checkbox"
      ? control.checked !== control.defaultChecked
      : control.value.trim() !== control.dataset.was;
  const names = new Set(controlsOf(form).filter(differs).map((control) => control.name));
  return Object.fromEntries(Object.entries(valuesOf(form)).filter(([name]) => names.has(name)));
}

export const withEntries = (work, ...added) => ({ ...work, entries: [...work.entries, ...added] });

const filledIn = (values) => Object.fromEntries(Object.entries(values).filter(([, text]) => text));

const KINDS = {
  values(form, work) {
    const changed = Object.entries(changedValues(form));
    return withEntries(work, ...changed.map(([path, value]) => ({ path, value: value.length ? value : null })));
  },
  item(form, work) {
    const value = filledIn(valuesOf(form));
    if (!Object.keys(value).length) return work;
    return withEntries(work, { path: form.dataset.path, value, adds: "adds" in form.dataset });
  },
  claim: (form, work) => ({ ...work, claims: filledIn({ ...work.claims, ...valuesOf(form) }) }),
  date: (form, work) => ({ ...work, ...valuesOf(form) }),
};

/** The work as it would be with a form entered. */
export const entered = (form, work) => KINDS[form.dataset.kind](form, work);

export function restoreDrafts(holder, drafts) {
  for (const form of holder.querySelectorAll("form[data-draft]")) {
    fill(form, drafts[form.dataset.draft] ?? {});
  }
}
