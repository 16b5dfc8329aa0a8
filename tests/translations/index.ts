import { type Int, tr } from 'qtnode';

export class Basket {
  count: Int = 1;
  owner = 'Ada';

  get title(): string {
    return tr('Basket of %1', { args: [this.owner] });
  }

  get summary(): string {
    //: Stands under the list.
    return tr('%n item(s)', { context: 'Basket', n: this.count });
  }

  get action(): string {
    return tr('Order', { context: 'Basket', disambiguation: 'verb' });
  }

  get heading(): string {
    return tr('Order', { context: 'Basket', disambiguation: 'noun' });
  }

  get untranslated(): string {
    return tr('Größe');
  }
}
