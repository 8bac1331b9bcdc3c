import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { compile } from 'tailwindcss';

const read = (path) => readFileSync(createRequire(import.meta.url).resolve(path), 'utf8');

const PROSE = `<h1>Title <small>small</small></h1><p>Text, <a href="#">a link</a>, <code>code</code> and <b>bold</b></p><hr>
  <ul><li>one<li>two</ul><table><tr><th>a<td>b</table><input placeholder="Name"><select><option>x</select><button>Go</button>`;

const BOOTSTRAP = `<nav class="navbar navbar-expand bg-body-tertiary"><div class="container-fluid"><a class="navbar-brand" href="#">Café</a>
  <ul class="navbar-nav"><li class="nav-item"><a class="nav-link active" href="#">Menu</a><li class="nav-item"><a class="nav-link disabled">Orders</a></ul></div></nav>
  <div class="container-fluid"><div class="row g-3 my-1"><div class="col-6"><div class="card"><div class="card-header">Today</div><div class="card-body">
  <h5 class="card-title">Soup <span class="badge text-bg-success">new</span></h5><div class="btn-group"><button class="btn btn-primary">Order</button><button class="btn btn-outline-secondary" disabled>Later</button></div>
  </div><ul class="list-group list-group-flush"><li class="list-group-item active">Leek<li class="list-group-item">Tomato</ul></div></div>
  <div class="col-6" data-bs-theme="dark"><div class="alert alert-warning">Closing <a class="alert-link" href="#">soon</a></div><div class="input-group"><span class="input-group-text">€</span><input class="form-control is-invalid" value="4"></div>
  <div class="form-check form-switch"><input class="form-check-input" type="checkbox" checked></div><select class="form-select"><option>Large</select></div></div>
  <table class="table table-striped"><thead><tr><th>Dish<th>Price<tbody><tr><td>Soup<td>4<tr><td>Pie<td>6</table>
  <ol class="breadcrumb"><li class="breadcrumb-item">Home<li class="breadcrumb-item active">Menu</ol><div class="spinner-border"></div><div class="spinner-grow"></div>
  <div class="progress"><div class="progress-bar progress-bar-striped progress-bar-animated w-50"></div></div><button class="btn-close"></button></div>`;

const BULMA = `<section class="hero is-primary"><div class="hero-body"><p class="title">Café</p><p class="subtitle">Menu</p></div></section>
  <div class="columns"><div class="column is-half"><div class="card"><div class="card-content content"><h2>Soup</h2><ol><li>Leek</ol></div></div></div>
  <div class="column" data-theme="dark"><div class="notification is-warning"><button class="delete"></button>Closing</div><div class="buttons has-addons"><button class="button is-link is-loading">Order</button><button class="button" disabled>Later</button></div></div></div>
  <div class="field"><div class="control"><input class="input is-danger"></div></div><div class="select"><select><option>Large</select></div><progress class="progress is-info"></progress>
  <div class="tabs is-boxed"><ul><li class="is-active"><a>One</a><li><a>Two</a></ul></div><table class="table is-striped"><tr><td>a<tr><td>b</table><span class="tag is-skeleton">x</span>`;

const TAILWIND = `<div class="@container group mx-auto grid grid-cols-2 gap-4 rounded-xl border bg-sky-100/50 p-6 shadow-lg ring-2 ring-sky-500 md:grid-cols-3" data-open>
  <ul class="space-y-2 divide-y *:px-2"><li class="first:font-bold odd:bg-white">a<li class="before:content-['{'] last:italic">b</ul>
  <input class="peer w-1/2 checked:outline-2" type="checkbox" checked><p class="text-lg peer-checked:text-red-600 group-data-open:underline @sm:uppercase dark:text-white">Text</p>
  <div class="size-8 animate-spin bg-linear-to-r from-red-500 to-blue-500 has-[b]:translate-x-2 not-has-[i]:blur-xs [&>b]:text-[13px]"><b class="in-data-open:tracking-wide">b</b></div>
  <div class="animate-pulse scale-95 transition hover:scale-100 starting:opacity-0"></div></div>`;

async function tailwind() {
  const compiler = await compile(read('tailwindcss/index.css'));
  const classes = [...TAILWIND.matchAll(/class="([^"]*)"/g)].flatMap((match) => match[1].split(' '));
  return compiler.build(classes);
}

export const frameworks = {
  Bootstrap: { css: read('bootstrap/dist/css/bootstrap.css'), markup: BOOTSTRAP + PROSE },
  Bulma: { css: read('bulma/css/bulma.min.css'), markup: BULMA + PROSE },
  Tailwind: { css: await tailwind(), markup: TAILWIND + PROSE },
};
