import type { BindingRules } from '../../../../adapter/api/binding-rules';
import { each, index, inside, needs } from '../phrases';

const otherScene = 'an item is in another scene';

export const graphics: BindingRules = {
  classes: {
    QGraphicsItem: { hasOwner: 'self.scene() || self.parentItem()', watch: 'watchItem(&self)' },
    QGraphicsLayoutItem: { hasOwner: 'self.parentLayoutItem()' },
    QGraphicsLayout: { destroy: 'deleteLayout(&self);' },
  },
  members: {
    'QGraphicsItem::paint': { nullable: ['widget'] },
    'QGraphicsItem::map*Item': { nullable: ['item'] },
    'QGraphicsScene::setFocusItem': { nullable: [1] },
    'QGraphicsWidget::setTabOrder': { nullable: [1, 2] },
    'QGraphicsItem::setTransformations': needs(
      'QSet<QGraphicsTransform *>($1.begin(), $1.end()).size() == $1.size()',
      'the item would delete a transformation twice',
    ),
    'QGraphicsItem::setParentItem': needs('!isWithinItem($1, &self)', inside),
    'QGraphicsItemGroup::addToGroup': needs('!isWithinItem(&self, $1)', inside),
    'QGraphicsItemGroup::removeFromGroup': needs(
      '$1->group() == &self',
      'the item is not in this group',
    ),
    'QGraphicsScene::removeItem': { releases: [1] },
    'QGraphicsScene::createItemGroup': needs(
      'canGroup($1)',
      'one of the items is inside another, or is there twice',
    ),
    'QGraphicsScene::clear': needs(
      '!isCallingBack("QGraphicsItem")',
      'Qt is in the middle of a call to an item. Clear the scene afterwards',
    ),
    'QGraphicsScene::destroyItemGroup': needs(
      '$1->scene() == &self',
      'the group is not in this scene',
    ),
    'QGraphicsScene::setBspTreeDepth': needs('$1 < 24', 'the number is far too large'),
    'QGraphicsScene|QGraphicsProxyWidget::addWidget|setWidget': each(
      'QWidget *',
      '!$ || !isPart($)',
      'the widget is a part of something that cannot do without it',
    ),
    'QGraphicsProxyWidget::inputMethodEvent': needs('self.widget()', 'the proxy has no widget'),
    'QGraphicsItemAnimation::setItem': { notNull: [1] },

    'QGraphicsLayoutItem::new': each('QGraphicsLayoutItem *', '!$', 'its layout sets its parent'),
    'QGraphicsLayoutItem::setParentLayoutItem|setGraphicsItem|setOwnedByLayout': {
      omit: 'a layout sets this for its items',
    },
    'QGraphicsLinearLayout|QGraphicsGridLayout|QGraphicsAnchorLayout|QGraphicsLayout::new': each(
      'QGraphicsLayoutItem *',
      '!$ || dynamic_cast<QGraphicsWidget *>($)',
      'the parent must be a widget. Add the layout to another instead',
    ),
    'QGraphicsLayout::addItem|insertItem|addChildLayoutItem': each(
      'QGraphicsLayoutItem *',
      'canNest(self, $)',
      'it would be inside itself, or has a parent already',
    ),
    'QGraphicsAnchorLayout::add*': each(
      'QGraphicsLayoutItem *',
      '$ == &self || canNest(self, $)',
      'it would be inside itself, or has a parent already',
    ),
    'QGraphicsWidget::setLayout': needs('!$1 || !holdsAncestorOf(*$1, &self)', inside),
    'QGraphicsLinearLayout::setItemSpacing|itemSpacing': index('1 << 15'),
    'QGraphicsWidget::setLayout(QGraphicsLayout *)': needs(
      '!$1 || !$1->parentLayoutItem() || $1->parentLayoutItem() == &self',
      'the layout has a parent already',
    ),
    'QGraphicsScene::createItemGroup(QList)': needs('areInNoOther($1, &self)', otherScene),
    'QGraphicsItemGroup::addToGroup(QGraphicsItem *)': needs(
      'areInNoOther({$1}, self.scene())',
      otherScene,
    ),
    'QGraphicsLayout::addChildLayoutItem': needs(
      '!isOfQt(self)',
      'this layout would not let go of the item. Add it instead',
    ),
    // Asking for the document makes the control that handles events.
    'QGraphicsTextItem::*Event': needs('self.document()', 'the item has no document'),
  },
};
