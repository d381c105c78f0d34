// What the invented web shop's items are called.

/** @param {string} text */
const phrases = (text) => text.split(/\s*[,\n]\s*/).filter(Boolean);

/** Each team's epics, in the order in which it takes them up. */
export const EPICS = {
  Checkout: phrases(`
    Guest checkout, Saved cards, Coupon codes, Address lookup, Order tracking, Gift cards
    Delivery slots, Invoices, Refunds, Fraud checks, Tax rules, Wallet payments, Click and collect
    Returns portal, Split shipments, Loyalty points, Pay by instalments, Subscriptions
    Foreign currencies, One-click reorder, Business accounts, Gift wrapping, Parcel lockers
    Store credit, Pre-orders, Order editing`),
  Storefront: phrases(`
    Product search, Category filters, Image gallery, Wish lists, Customer reviews, Size guide
    Stock alerts, Recently viewed, Brand pages, Product bundles, Seasonal sales, Store finder
    Product comparison, Newsletter sign-up, Recommendations, Product videos, Questions and answers
    Gift finder, Price alerts, Translated catalogue, Saved searches, Outlet section, Lookbooks
    Product badges, Referral links, Help centre`),
};

export const STORIES = phrases(`
  design the data model, add the API, build the first screen, fit it to small screens
  add admin settings, send the emails, validate the input, handle timeouts, track usage
  support the keyboard, translate the text, migrate old records, add a feature flag
  show it in the account, cache the responses, export a report, write the help page
  add an audit trail, design the empty state, set permissions, load test, roll out to everyone`);

export const BUGS = phrases(`
  wrong total after rounding, button hidden on phones, page times out, email sent twice
  stale data after going back, error on an empty field, layout breaks with long names
  date shown in the wrong zone, focus lost after saving, missing translation, slow first load`);

export const CHORES = phrases(`
  Upgrade the database, Rotate the certificates, Speed up the build, Fix a flaky test
  Tidy the alerts, Update the dependencies, Remove an old feature flag, Rehearse a restore
  Trim the logs, Review the access rights`);

export const SUBTASKS = phrases("Write the tests, Review the design, Update the docs");

export const LABELS = phrases("frontend, backend, mobile, accessibility, customer-request");

export const INITIATIVE = {
  title: "Repeat buyers",
  epics: ["Subscriptions", "One-click reorder", "Price alerts"],
};
