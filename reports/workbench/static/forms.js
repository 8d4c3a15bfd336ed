// Reading the generated forms, and keeping what is typed but not yet entered.

const controlsOf = (form) => [...form.elements].filter((control) => control.name);

/** By name: text, or for check boxes the list of those that are ticked. */
function valuesOf(form) {
  const values = {};
  for (const { name, type, value, checked } of controlsOf(form)) {
    if (type === "radio") values[name] = checked ? value : (values[name] ?? "");
    else if (type !== "checkbox") values[name] = value.trim();
    else values[name] = [...(values[name] ?? []), ...(checked ? [value] : [])];
  }
  return values;
}

export function fill(form, values) {
  for (const control of controlsOf(form).filter(({ name, type }) => name in values && type !== "hidden")) {
    if (control.type === "checkbox") control.checked = values[control.name].includes(control.value);
    else if (control.type === "radio") control.checked = values[control.name] === control.value;
    else control.value = values[control.name];
  }
}

/** Only those that differ from the record. */
export function changedValues(form) {
  const differs = (control) =>
    ["checkbox", "radio"].includes(control.type)
      ? control.checked !== control.defaultChecked
      : control.type !== "hidden" && control.value.trim() !== control.dataset.was;
  const names = new Set(controlsOf(form).filter(differs).map((control) => control.name));
  return Object.fromEntries(Object.entries(valuesOf(form)).filter(([name]) => names.has(name)));
}

const filledIn = (values) => Object.fromEntries(Object.entries(values).filter(([, text]) => text));

const KINDS = {
  values: (form) => ({
    entries: Object.entries(changedValues(form)).map(([path, value]) => ({ path, value: value.length ? value : null })),
  }),
  finding: (form, work, signature) => ({
    entries: [{ path: form.dataset.path, value: filledIn({ ...valuesOf(form), ...signature }) }],
  }),
  claim: (form, work) => ({ claims: filledIn({ ...work.claims, ...valuesOf(form) }) }),
  date: valuesOf,
};

/** What entering a form changes in the work. */
export const entered = (form, work, signature) => KINDS[form.dataset.kind](form, work, signature);

export function restoreDrafts(holder, drafts) {
  for (const form of holder.querySelectorAll("form[data-draft]")) {
    const draft = drafts[form.dataset.draft] ?? {};
    fill(form, draft);
    for (const control of controlsOf(form).filter(({ name }) => name in draft)) {
      control.closest("details")?.setAttribute("open", "");
    }
  }
}
