import { bun, cake, cookie, croissant, cup, doughnut, glass, toastie, type Picture } from './pictures.js';

/** A size or an extra, and what it adds to the price. */
export interface Option {
  readonly name: string;
  readonly cents: number;
}

/** Something to order. */
export interface Product extends Option {
  readonly note: string;
  readonly picture: Picture;
  /** The colour behind the picture. */
  readonly tint: string;
}

/** Products that share their sizes and extras. */
export interface Category {
  readonly name: string;
  readonly sizes: readonly Option[];
  readonly extras: readonly Option[];
  readonly products: readonly Product[];
}

const [SAND, SAGE, ROSE, SKY] = ['#f6e6cf', '#dfeadb', '#f8e0da', '#dde9ee'];
const option = (name: string, cents: number): Option => ({ name, cents });
const CUP_SIZES = [option('Small', 0), option('Medium', 40), option('Large', 80)];

function product(name: string, note: string, cents: number, tint: string, picture: Picture): Product {
  return { name, note, cents, tint, picture };
}

/** All that the café sells. */
export const MENU: readonly Category[] = [
  {
    name: 'Coffee',
    sizes: CUP_SIZES,
    extras: [option('Oat milk', 40), option('Extra shot', 70), option('Vanilla', 50)],
    products: [
      product('Cappuccino', 'Deep, velvety foam', 360, SAND, cup('#1f6b57', '#b9773f', true)),
      product('Flat white', 'Short and silky', 380, SKY, cup('#ffffff', '#c58a52', true)),
      product('Espresso', 'Our house roast', 240, ROSE, cup('#c8553d', '#4a2a18')),
      product('Iced latte', 'Cold milk, two shots', 420, SAGE, glass('#f3e2c7', '#a9703f')),
      product('Mocha', 'With dark chocolate', 410, ROSE, cup('#3d4f6b', '#7a4526', true)),
      product('Americano', 'Long and black', 290, SAND, cup('#e2a63b', '#3b2114')),
      product('Cold brew', 'Steeped overnight', 390, SKY, glass('#3b2114', '#7a4526')),
      product('Latte', 'Mild and milky', 380, SAND, cup('#d98f7c', '#d2a06b', true)),
      product('Cortado', 'Half coffee, half milk', 320, SAGE, cup('#ffffff', '#9a5d30', true)),
    ],
  },
  {
    name: 'Tea and juice',
    sizes: CUP_SIZES,
    extras: [option('Honey', 30), option('Ginger', 40), option('Mint', 30)],
    products: [
      product('Matcha latte', 'Whisked to order', 430, SAGE, cup('#ffffff', '#86ab5a', true)),
      product('Earl Grey', 'With bergamot', 280, SKY, cup('#3d4f6b', '#b5601f')),
      product('Orange juice', 'Freshly squeezed', 390, SAND, glass('#f59a23', '#fbc552', '#f58a1f')),
      product('Berry cooler', 'Raspberry and lime', 410, ROSE, glass('#b92d55', '#f08a9b', '#8fbf4d')),
      product('Lemonade', 'Made here each day', 350, SKY, glass('#f5dc6b', '#fbf0b4', '#f2c927')),
      product('Chai latte', 'Warm with spice', 390, SAND, cup('#c8553d', '#cf9c66', true)),
    ],
  },
  {
    name: 'Bakery',
    sizes: [],
    extras: [option('Whipped cream', 60), option('Jam', 40)],
    products: [
      product('Croissant', 'All butter', 260, SKY, croissant),
      product('Cinnamon bun', 'Soft and sticky', 320, SAGE, bun),
      product('Doughnut', 'Strawberry glaze', 280, SAND, doughnut),
      product('Cookie', 'Chocolate chunks', 220, ROSE, cookie),
      product('Cheesecake', 'Sour cherry topping', 450, SAGE, cake('#fbefd0', '#c93a56')),
      product('Fudge cake', 'Three rich layers', 430, SAND, cake('#7a4526', '#43220f')),
    ],
  },
  {
    name: 'Toasties',
    sizes: [],
    extras: [option('Extra cheese', 80), option('Side salad', 190)],
    products: [
      product('Three cheese', 'On sourdough', 590, SKY, toastie('#f29d2a')),
      product('Ham and cheese', 'With mustard', 650, SAGE, toastie('#e8908c')),
      product('Caprese', 'Tomato and basil', 620, ROSE, toastie('#d6402f')),
    ],
  },
];
